export { InputError } from "./input_error.js";
export { load } from "./load.js";
