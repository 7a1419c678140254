import { safeStorage } from 'electron';
import { UserError } from '../api/errors';
import { preferences, updatePreferences } from './preferences';

/** Lasts until the app closes, so that a workspace from someone else connects to nothing unasked. */
export const allowedClusters = new Set<string>();
const unsavedTokens = new Map<string, string>();

// On Linux without a key ring, Electron "encrypts" with a fixed password.
function hasKeyStore(): boolean {
  if (!safeStorage.isEncryptionAvailable()) return false;
  return process.platform !== 'linux' || safeStorage.getSelectedStorageBackend() !== 'basic_text';
}

/** Returns whether the token will outlast the app. An empty token forgets the saved one. */
export function saveSparkToken(address: string, token: string): boolean {
  const others = preferences().sparkTokens.filter((saved) => saved.address !== address);
  const isKept = token !== '' && hasKeyStore();
  const own = isKept ? [{ address, encrypted: safeStorage.encryptString(token).toString('base64') }] : [];
  updatePreferences({ sparkTokens: [...others, ...own] });
  unsavedTokens.set(address, token);
  return isKept;
}

function savedToken(address: string): string | undefined {
  const saved = preferences().sparkTokens.find((candidate) => candidate.address === address);
  try {
    return saved && safeStorage.decryptString(Buffer.from(saved.encrypted, 'base64'));
  } catch {
    // The key store has changed. The cluster will then refuse us, and the user is asked for the token again.
    return undefined;
  }
}

export function sparkToken(address: string): string | undefined {
  if (!allowedClusters.has(address)) throw new UserError('spark.notAllowed', { address });
  return unsavedTokens.get(address) || savedToken(address) || process.env.LOANLENS_SPARK_TOKEN || undefined;
}
