// Tries each list of words on the input of the same index, and leaves only the answers in the page.

function accepts(input, word) {
  input.value = word;
  // A field drops line breaks, and does not try its pattern on the empty value.
  if (input.value !== word || word === "") {
    return new RegExp(`^(?:${input.pattern})$`, "v").test(word);
  }
  return input.checkValidity();
}

const lists = JSON.parse(document.getElementById("words").textContent);
const answers = Array.from(document.querySelectorAll("input"), (input, index) => {
  try {
    return lists[index].map((word) => Number(accepts(input, word))).join("");
  } catch (error) {
    return JSON.stringify(error.message.slice(-100));
  }
});
document.body.textContent = answers.join("\n");
