/**
 * The heartbeat thread's Redis client, as JavaScript source. It defines `Client`. ioredis cannot be used there: a
 * bundled program has no file to load it from, and it would double the thread's memory.
 */
export const THREAD_CLIENT: string = String.raw`
const CRLF = '\r\n';
// As ioredis does, carry on if the server wants no password.
const NEEDS_NO_PASSWORD = /no password is set|without any password configured/;

function encode(words) {
  const parts = words.map(String).map((word) => '$' + Buffer.byteLength(word) + CRLF + word + CRLF);
  return '*' + words.length + CRLF + parts.join('');
}

// Gives the RESP2 reply that starts at an offset, and where it ends. Gives nothing until all of it has arrived.
function decode(text, start) {
  const lineEnd = text.indexOf(CRLF, start);
  if (lineEnd < 0) return undefined;
  const line = text.slice(start + 1, lineEnd);
  const number = Number(line);
  let end = lineEnd + 2;
  switch (text[start]) {
    case '+':
      return { value: line, end };
    case '-':
      return { value: new Error(line), end };
    case ':':
      return { value: number, end };
    case '$':
      if (number < 0) return { value: null, end };
      if (text.length < end + number + 2) return undefined;
      return { value: text.slice(end, end + number), end: end + number + 2 };
    case '*': {
      const value = [];
      while (value.length < number) {
        const item = decode(text, end);
        if (!item) return undefined;
        value.push(item.value);
        end = item.end;
      }
      return { value, end };
    }
    default:
      throw new Error('the answer is not from Redis');
  }
}

// One connection to an Endpoint, for one call at a time. After any failure it is closed for good.
class Client {
  #socket;
  #greeting = [];
  #received = '';
  #call;
  closed = false;

  constructor({ socket, tls, username, password, db }) {
    if (username) this.#greeting.push(['AUTH', username, password ?? '']);
    else if (password) this.#greeting.push(['AUTH', password]);
    if (db) this.#greeting.push(['SELECT', db]);
    this.#socket = tls ? require('node:tls').connect({ ...socket, ...tls }) : require('node:net').connect(socket);
    this.#socket.setNoDelay(true);
    // One character for each byte, since that is how Redis counts.
    this.#socket.setEncoding('latin1');
    this.#socket.on('data', (text) => this.#receive(text));
    this.#socket.on('error', (error) => this.close(error));
    this.#socket.on('close', () => this.close());
  }

  call(words, timeout) {
    const commands = [...this.#greeting.splice(0), words];
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.close(new Error('no answer for ' + timeout + 'ms')), timeout);
      this.#call = { resolve, reject, timer, awaited: commands.length };
      this.#socket.write(commands.map(encode).join(''));
    });
  }

  close(reason = new Error('the connection was closed')) {
    this.closed = true;
    this.#socket.destroy();
    this.#endCall()?.reject(reason);
  }

  #receive(text) {
    this.#received += text;
    try {
      for (let reply; (reply = decode(this.#received, 0)); ) {
        const { value, end } = reply;
        this.#received = this.#received.slice(end);
        if (value instanceof Error && !NEEDS_NO_PASSWORD.test(value.message)) throw value;
        if (this.#call && --this.#call.awaited === 0) this.#endCall().resolve(value);
      }
    } catch (error) {
      this.close(error);
    }
  }

  #endCall() {
    const call = this.#call;
    this.#call = undefined;
    clearTimeout(call?.timer);
    return call;
  }
}

async function callOnce(endpoint, words, timeout) {
  const client = new Client(endpoint);
  try {
    return await client.call(words, timeout);
  } finally {
    client.close();
  }
}
`;
