// The officer's page starts here.
import { render } from 'preact';
import { App } from './app.tsx';

render(<App />, document.body);
