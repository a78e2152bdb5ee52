/** The code in `browser/`, bundled. `npm run build` writes it to `script.js`. */
export const SCRIPT: string;
