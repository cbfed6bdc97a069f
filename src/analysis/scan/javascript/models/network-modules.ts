/** Libraries whose calls send a request, and whose calls open a socket. */
export const CLIENTS =
  'axios got ky needle node-fetch cross-fetch isomorphic-fetch make-fetch-happen ofetch phin request request-promise request-promise-native simple-get superagent sync-request undici'.split(
    ' ',
  );
export const SOCKETS = ['ws', 'socket.io-client'];
export const NETWORK_MODULES = [
  ...CLIENTS,
  ...SOCKETS,
  ...'http https http2 net tls dns dgram follow-redirects nodemailer'.split(' '),
];
