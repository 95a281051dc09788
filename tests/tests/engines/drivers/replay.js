// Replays jobs on V8 with the `u` flag. The test in Chromium has the `v` flag.

const fs = require("node:fs");

function load(pattern) {
  try {
    return new RegExp(pattern, "u");
  } catch (error) {
    if (process.argv.includes("--or-without-u")) {
      return new RegExp(pattern);
    }
    throw error;
  }
}

for (const line of fs.readFileSync(0, "ascii").trimEnd().split("\n")) {
  const fields = line.split(",").slice(1);
  const [pattern, ...words] = fields.map((hex) => Buffer.from(hex, "hex").toString());
  try {
    const regex = load(pattern);
    console.log(words.map((word) => Number(regex.test(word))).join(""));
  } catch (error) {
    console.log(JSON.stringify(error.message.slice(-100)));
  }
}
