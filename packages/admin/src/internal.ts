// For the worker. Nothing here is public: it may change in any release.

export { isSecretName } from './security/secret-names.ts';
