import { Calculator } from './calculator.tsx';

export const calculator = { name: 'calculator', list: Calculator };
