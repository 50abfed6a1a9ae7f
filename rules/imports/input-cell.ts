/** Only the contract's offer knows an input's type, so a cell comes as its text, and as a figure if it is one. */
export interface InputCell {
  column: string;
  heading: string;
  text: string;
  figure?: string;
}
