"""Replays jobs on `jsonschema`. A job's pattern is a JSON Schema."""

import json
import sys

from jsonschema import Draft202012Validator

for line in sys.stdin:
    text, *words = (bytes.fromhex(field).decode() for field in line.strip().split(",")[1:])
    schema = json.loads(text)
    Draft202012Validator.check_schema(schema)
    validator = Draft202012Validator(schema)
    print("".join("1" if validator.is_valid(word) else "0" for word in words))
