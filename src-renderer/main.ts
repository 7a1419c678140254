import { mount } from 'svelte';
import App from './frame/App.svelte';
import { keepFocus } from './frame/keep-focus';
import { app } from './state/app.svelte';
import { logPageError } from './state/toasts.svelte';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';

addEventListener('error', ({ error }) => logPageError(error));
addEventListener('unhandledrejection', ({ reason }) => logPageError(reason));
keepFocus();

void app.start().then(() => mount(App, { target: document.body }));
