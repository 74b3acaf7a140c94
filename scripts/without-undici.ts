// Takes the place of undici in the Action, which sends its requests through src/action/http.ts. The toolkit imports
// undici as it loads, and makes a `ProxyAgent` if a proxy is set, whether or not it is going to use them.

export class ProxyAgent {}

export function fetch(): never {
  throw new Error("The Action's bundle has no undici. Pass `httpFetch` to the client.");
}
