const LOOPBACK_ADDRESS = /^(localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/i;

export const GRPC = { invalidArgument: 3, deadlineExceeded: 4, unavailable: 14 };

/** gRPC sends even loopback calls to `https_proxy`, whose loopback is another machine's. */
export function channelArgsFor(address: string): Record<string, number> {
  return LOOPBACK_ADDRESS.test(address) ? { 'grpc.enable_http_proxy': 0 } : {};
}
