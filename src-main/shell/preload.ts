import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS, type Bridge, type ShellEvent } from '../api/bridge';

const bridge: Bridge = {
  request: (requestId, name, input) => ipcRenderer.invoke(CHANNELS.request, requestId, name, input),
  cancel: (requestId) => ipcRenderer.send(CHANNELS.cancel, requestId),
  dropped: (files) =>
    ipcRenderer.invoke(CHANNELS.dropped, files.map((file) => webUtils.getPathForFile(file)).filter(Boolean)),
  onEvent: (listener) => void ipcRenderer.on(CHANNELS.event, (_source, event: ShellEvent) => listener(event)),
};

contextBridge.exposeInMainWorld('loanlens', bridge);
