import { testLives } from '../../test/simulation/lives.ts';

testLives((seed) => seed % 2 === 0);
