import { planSwap } from './plan-swap.ts';
import { zipFolder } from './zip-folder.ts';

export const api = { planSwap, zipFolder };
