// For the worker. Nothing here is public: it may change in any release.

export { adminApp } from './app.ts';
export { readBytes } from './http/body.ts';
export { serveNode } from './http/node.ts';
export { createApp, type HttpApp, type HttpContext, type HttpEnv } from './http/stack.ts';
export { settingsOf } from './options.ts';
export { isSecretName } from './security/secret-names.ts';
