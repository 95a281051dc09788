/* Times one matcher. It reads "COUNT SIZE:" and SIZE bytes of NUL-terminated strings, prints the
 * best pass's nanoseconds and a hash of the verdicts, and starts again. */

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#ifdef HYPERSCAN
#include <hs/hs.h>

static hs_database_t *database;
static hs_scratch_t *scratch;
static hs_error_t wanted;

/* The arguments are a pattern, and whether it must be `present` or `absent`. */
static bool prepare(int argc, char **argv) {
    if (argc != 3) {
        return false;
    }
    wanted = strcmp(argv[2], "absent") == 0 ? HS_SUCCESS : HS_SCAN_TERMINATED;
    hs_compile_error_t *error;
    if (hs_compile(argv[1], HS_FLAG_SINGLEMATCH, HS_MODE_BLOCK, NULL, &database, &error)) {
        fprintf(stderr, "Hyperscan: %s\n", error->message);
        return false;
    }
    return hs_alloc_scratch(database, &scratch) == HS_SUCCESS;
}

static int stop(unsigned id, unsigned long long from, unsigned long long to, unsigned flags,
                void *context) {
    (void)id, (void)from, (void)to, (void)flags, (void)context;
    return 1;
}

static bool is_match(const char *input, size_t len) {
    return hs_scan(database, input, (unsigned)len, 0, scratch, stop, NULL) == wanted;
}
#else
#define YYCTYPE unsigned char

static bool prepare(int argc, char **argv) {
    (void)argv;
    return argc == 1;
}

static bool is_match(const char *input, size_t len) {
    const YYCTYPE *YYCURSOR = (const YYCTYPE *)input, *YYMARKER = NULL;
    (void)len, (void)YYMARKER;
#include "rules.inc"
}
#endif

static uint64_t now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (uint64_t)time.tv_sec * 1000000000 + (uint64_t)time.tv_nsec;
}

int main(int argc, char **argv) {
    size_t count, size;
    if (!prepare(argc, argv)) {
        return EXIT_FAILURE;
    }
    while (scanf("%zu %zu:", &count, &size) == 2) {
        char *text = malloc(size);
        size_t *starts = calloc(count + 1, sizeof *starts);
        if (text == NULL || starts == NULL || fread(text, 1, size, stdin) != size) {
            exit(EXIT_FAILURE);
        }
        for (size_t i = 0; i < count; i++) {
            starts[i + 1] = starts[i] + strlen(text + starts[i]) + 1;
        }

        uint64_t best = UINT64_MAX;
        volatile uint64_t last = 0;
        for (int pass = 0; pass < PASSES; pass++) {
            uint64_t start = now(), digest = 0;
            for (size_t i = 0; i < count; i++) {
                digest = digest * 3 + is_match(text + starts[i], starts[i + 1] - starts[i] - 1);
            }
            last = digest;
            uint64_t time = now() - start;
            best = time < best ? time : best;
        }
        printf("%" PRIu64 " %" PRIu64 "\n", best, last);
        fflush(stdout);
        free(starts);
        free(text);
    }
    return EXIT_SUCCESS;
}
