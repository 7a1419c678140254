import { UserError } from './errors';

const DEFAULT_PORT = 15002;
const ADDRESS = /^sc:\/\/(\[[0-9a-f:.]+\]|[a-z0-9_][a-z0-9_.-]*)(?::(\d{1,5}))?(?:\/(;.*)?)?$/i;
/** Settings of Spark's own clients, which mean nothing to this one. */
const IGNORED = /^(session_id|user_agent|grpc_.*)$/;
const LOOKS_SECRET = /token|auth|secret|passw|key|cookie|credential/;

export interface SparkAddress {
  /** The address without its token, in one spelling: what is stored, shown and logged. */
  address: string;
  host: string;
  port: number;
  tls: boolean;
  isLoopback: boolean;
  user: string | undefined;
  /** Any other parameters, which are sent as headers. Gateways route by them. */
  headers: [string, string][];
  token: string | undefined;
}

function readParameter(text: string): [string, string] {
  const [, name, value] = /^([\w.-]+)=(.*)$/.exec(text) ?? [];
  try {
    const decoded = decodeURIComponent(value);
    if (name && !/-bin$/i.test(name) && /^[ -~]*$/.test(decoded)) return [name.toLowerCase(), decoded];
  } catch {
    // A malformed escape is refused below.
  }
  throw new UserError('spark.badAddress');
}

/** Reads `sc://host:port/;name=value;…`. A refusal never repeats the text, which may hold a token. */
export function parseSparkAddress(text: string): SparkAddress {
  const match = ADDRESS.exec(text.trim());
  const port = Number(match?.[2] ?? DEFAULT_PORT);
  if (!match || port < 1 || port > 65535) throw new UserError('spark.badAddress');
  const host = match[1].toLowerCase();
  const parameters = new Map((match[3] ?? '').split(';').filter(Boolean).map(readParameter));
  const token = parameters.get('token') || undefined;
  const ssl = parameters.get('use_ssl')?.toLowerCase() ?? 'false';
  if (ssl !== 'true' && ssl !== 'false') throw new UserError('spark.badAddress');

  const kept = [...parameters].filter(([name]) => name !== 'token' && name !== 'use_ssl' && !IGNORED.test(name));
  const secret = kept.find(([name]) => LOOKS_SECRET.test(name));
  if (secret) throw new UserError('spark.secretInAddress', { name: secret[0] });
  const tls = ssl === 'true';
  const suffix = [...(tls ? [['use_ssl', 'true']] : []), ...kept.sort()]
    .map(([name, value]) => `;${name}=${encodeURIComponent(value)}`)
    .join('');
  return {
    address: `sc://${host}:${port}${suffix && `/${suffix}`}`,
    host,
    port,
    tls,
    isLoopback: /^(localhost|127(\.\d+){3}|\[::1\])$/.test(host),
    user: parameters.get('user_id'),
    headers: kept.filter(([name]) => name !== 'user_id'),
    token,
  };
}
