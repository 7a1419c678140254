import { Client, connectivityState, credentials, Metadata, type ClientReadableStream } from '@grpc/grpc-js';
import protobuf from 'protobufjs/light';
import { UserError } from '../api/errors';
import type { SparkAddress } from '../api/spark-address';
import { MESSAGES, METHODS, type MessageName, type Proto } from './messages';

const CONNECT_LIMIT_MS = 6_000;
const CALL_LIMIT_MS = 90_000;
/** The limit of Spark's own clients and, by default, of the server. */
const LARGEST_MESSAGE = 128 * 1024 * 1024;

type Method = keyof typeof METHODS;
type Request<Name extends Method> = Proto<(typeof METHODS)[Name][0]>;
type Response<Name extends Method> = Proto<(typeof METHODS)[Name][1]>;

const flatName = (name: string): string => name.replaceAll('.', '_');
const types = new protobuf.Root();
for (const [name, fields] of Object.entries(MESSAGES)) {
  const type = new protobuf.Type(flatName(name));
  for (const [field, [id, kind, rule]] of Object.entries<readonly [number, string, string?]>(fields)) {
    type.add(new protobuf.Field(field, id, kind === 'enum' ? 'int32' : flatName(kind), rule));
  }
  types.add(type);
}

function codecOf<Name extends Method>(
  method: Name,
): [string, (request: Request<Name>) => Buffer, (bytes: Buffer) => Response<Name>] {
  const [request, response] = METHODS[method].map((name: MessageName) => types.lookupType(flatName(name)));
  return [
    `/spark.connect.SparkConnectService/${method}`,
    (value) => Buffer.from(request.encode(value).finish()),
    (bytes) => response.toObject(response.decode(bytes), { longs: Number }) as Response<Name>,
  ];
}

/** The gRPC connection to one server. It keeps no process alive while it is idle. */
export class Channel {
  readonly address: string;
  readonly usesTls: boolean;
  private readonly client: Client;
  private readonly headers = new Metadata();

  constructor(
    target: SparkAddress,
    readonly token: string | undefined,
  ) {
    this.address = target.address;
    // As in Spark's own clients, a token leaves this machine only inside TLS.
    this.usesTls = target.tls || (token !== undefined && !target.isLoopback);
    if (token !== undefined && !/^[ -~]+$/.test(token)) throw new UserError('spark.badToken');
    for (const [name, value] of target.headers) this.headers.set(name, value);
    if (token !== undefined) this.headers.set('authorization', `Bearer ${token}`);
    const security = this.usesTls ? credentials.createSsl() : credentials.createInsecure();
    // Without the scheme, a host named "unix" would be taken for a local socket.
    this.client = new Client(`dns:${target.host}:${target.port}`, security, {
      'grpc.max_receive_message_length': LARGEST_MESSAGE,
      'grpc.max_send_message_length': LARGEST_MESSAGE,
      // Pings find a server that went silent. Spark tolerates one every ten seconds.
      'grpc.keepalive_time_ms': 11_000,
      'grpc.keepalive_timeout_ms': 9_000,
      'grpc.initial_reconnect_backoff_ms': 200,
      'grpc.max_reconnect_backoff_ms': 1_000,
      // An unused channel lets go of its connection, and stops trying to make one.
      'grpc.client_idle_timeout_ms': 30_000,
      'grpc.use_local_subchannel_pool': 1,
      'grpc.service_config_disable_resolution': 1,
      'grpc.enable_http_proxy': target.isLoopback ? 0 : 1,
    });
  }

  call<Name extends Method>(method: Name, request: Request<Name>, limitMs = CALL_LIMIT_MS): Promise<Response<Name>> {
    return new Promise((resolve, reject) => {
      const options = { deadline: Date.now() + limitMs };
      const call = this.client.makeUnaryRequest(...codecOf(method), request, this.headers, options, (error, answer) =>
        error ? reject(error) : resolve(answer!),
      );
      this.cancelUnlessConnected(call);
    });
  }

  stream<Name extends 'ExecutePlan' | 'ReattachExecute'>(
    method: Name,
    request: Request<Name>,
  ): ClientReadableStream<Response<Name>> {
    const call = this.client.makeServerStreamRequest(...codecOf(method), request, this.headers);
    // Cancelling raises an error after the reader has gone.
    call.on('error', () => {});
    this.cancelUnlessConnected(call);
    return call;
  }

  /** A busy server may answer slowly, but one that cannot even be reached is given up on soon. */
  private cancelUnlessConnected(call: { cancel(): void; once(event: 'status', listener: () => void): unknown }): void {
    const timer = setTimeout(() => {
      if (this.client.getChannel().getConnectivityState(false) !== connectivityState.READY) call.cancel();
    }, CONNECT_LIMIT_MS);
    call.once('status', () => clearTimeout(timer));
  }
}
