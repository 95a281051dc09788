// Replays jobs on Ajv. A job's pattern is a JSON Schema.

const fs = require("node:fs");
const Ajv = require("ajv");

for (const line of fs.readFileSync(0, "ascii").trimEnd().split("\n")) {
  const fields = line.split(",").slice(1);
  const [schema, ...words] = fields.map((hex) => Buffer.from(hex, "hex").toString());
  const validate = new Ajv({ strictTypes: false }).compile(JSON.parse(schema));
  console.log(words.map((word) => Number(validate(word))).join(""));
}
