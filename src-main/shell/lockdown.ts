import { app, protocol, type Session, type WebPreferences } from 'electron';
import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';

const APP_ORIGIN = 'app://loanlens';
const devServer = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;

export const PAGE_URL = `${devServer ?? APP_ORIGIN}/index.html`;

export const LOCKED_PAGE: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webviewTag: false,
  spellcheck: false,
  navigateOnDragDrop: false,
  disableDialogs: true,
  devTools: !app.isPackaged,
};

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const CONTENT_TYPES = new Map([
  ['.html', 'text/html'],
  ['.js', 'text/javascript'],
  ['.css', 'text/css'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
]);

/** Must run before the app is ready. */
export function lockDownApp(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: 'app', privileges: { standard: true, secure: true } }]);
  // No name resolves, so not even Chromium's own services can call home. Spark is reached by Node, in a job.
  app.commandLine.appendSwitch('host-resolver-rules', `MAP * ~NOTFOUND${devServer ? ', EXCLUDE localhost' : ''}`);
  app.commandLine.appendSwitch('no-proxy-server');
  app.on('session-created', (session) => {
    session.setSpellCheckerEnabled(false);
    if (process.platform !== 'darwin') session.setSpellCheckerLanguages([]);
    session.setPermissionRequestHandler((_contents, _permission, allow) => allow(false));
    session.setPermissionCheckHandler(() => false);
    session.on('will-download', (event) => event.preventDefault());
  });
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-frame-navigate', (event) => {
      // Hot reload reloads the page in place.
      if (!devServer || event.url !== PAGE_URL) event.preventDefault();
    });
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  });
}

export function allowOnly(session: Session, isAllowed: (url: string) => boolean): void {
  session.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !isAllowed(url) }));
}

/** Serves the built page from `app://`, so that it has no `file://` rights, and lets it load nothing else. */
export function servePage(session: Session): void {
  const folder = join(__dirname, '..', 'renderer');
  const origins = [APP_ORIGIN, 'devtools:/', ...(devServer ? [devServer, devServer.replace(/^http/, 'ws')] : [])];
  allowOnly(session, (url) => origins.some((origin) => url.startsWith(`${origin}/`)));

  session.protocol.handle('app', async ({ url }) => {
    const path = join(folder, new URL(url).pathname);
    const type = CONTENT_TYPES.get(extname(path));
    const body = type && path.startsWith(folder + sep) ? await readFile(path).catch(() => undefined) : undefined;
    if (!type || !body) return new Response(null, { status: 404 });
    return new Response(new Uint8Array(body), {
      headers: { 'Content-Type': type, 'Content-Security-Policy': CONTENT_SECURITY_POLICY },
    });
  });
}
