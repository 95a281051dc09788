"""Replays jobs on Python's `re`."""

import re
import sys

for line in sys.stdin:
    kind, *fields = line.strip().split(",")
    pattern, *words = (
        field if kind == "bytes" else field.decode()
        for field in map(bytes.fromhex, fields)
    )
    try:
        regex = re.compile(pattern)
        print("".join("1" if regex.search(word) else "0" for word in words))
    except (re.error, RecursionError, Warning) as error:
        print(repr(error))
