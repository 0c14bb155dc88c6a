/** For every command that opens links or saved files. */
export const codeFlag = {
  "allow-code": { help: "Run the JavaScript that a link or a saved file holds. It has all your rights." },
};
