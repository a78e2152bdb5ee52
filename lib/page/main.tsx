// The officer's page starts here.

import { render } from 'preact';
import { App } from './app.tsx';
import { prepareIntake } from './files/arrivals.ts';
import { followGrid } from './state/looking.ts';
import { followPointing } from './state/pointing.ts';
import { followJob } from './state/reading.ts';

render(<App />, document.body);
// Once she can see the page, the workers start, so that they are ready before her files are.
setTimeout(() => {
  prepareIntake();
  followJob();
  followGrid();
  followPointing();
});
