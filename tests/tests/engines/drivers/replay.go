// Replays jobs on Go's regexp.
package main

import (
	"encoding/hex"
	"fmt"
	"io"
	"log"
	"os"
	"regexp"
	"strings"
)

func decode(field string) string {
	bytes, err := hex.DecodeString(field)
	if err != nil {
		log.Fatal(err)
	}
	return string(bytes)
}

func answer(pattern string, words []string) string {
	regex, err := regexp.Compile(decode(pattern))
	if err != nil {
		return fmt.Sprintf("%.100q", err)
	}
	var bits strings.Builder
	for _, word := range words {
		if regex.MatchString(decode(word)) {
			bits.WriteByte('1')
		} else {
			bits.WriteByte('0')
		}
	}
	return bits.String()
}

func main() {
	input, err := io.ReadAll(os.Stdin)
	if err != nil {
		log.Fatal(err)
	}
	for _, line := range strings.Fields(string(input)) {
		fields := strings.Split(line, ",")
		fmt.Println(answer(fields[1], fields[2:]))
	}
}
