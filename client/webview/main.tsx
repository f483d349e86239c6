import { render } from 'preact';
import { App } from './app';
import './styles/base.css';
import './styles/frame.css';
import './styles/table.css';
import './styles/drawings.css';

render(<App />, document.getElementById('panel') ?? document.body);
