export { isNumber, sameValue } from "../read/numbers.ts";
