/** With this header the page shares memory with its workers, and can stop a search without ending its worker. */
export const ISOLATION = ['Document-Isolation-Policy', 'isolate-and-credentialless'] as const;
