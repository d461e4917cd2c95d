/** Functions of the system's shared libraries. */

export type Symbols<Signatures extends Deno.ForeignLibraryInterface> = Deno.DynamicLibrary<
  Signatures
>["symbols"];

type Call = (...args: unknown[]) => unknown;

/**
 * Binds each function at its first call. Deno compiles a stub for every function that it binds,
 * which for all of them would take a tenth of a short command. `around` wraps each binding.
 */
export function lazySymbols<const Signatures extends Deno.ForeignLibraryInterface>(
  library: string,
  signatures: Signatures,
  around: (bind: () => void) => void = (bind) => bind(),
): Symbols<Signatures> {
  const symbols: Record<string, Call> = {};
  for (const [name, signature] of Object.entries(signatures)) {
    let bound: Call | undefined;
    const bind = (): void => {
      bound = Deno.dlopen(library, { [name]: signature }).symbols[name] as Call;
      // A test may have put a function of its own in this place.
      if (symbols[name] === first) symbols[name] = bound;
    };
    const first: Call = (...args) => {
      if (bound === undefined) around(bind);
      return bound!(...args);
    };
    symbols[name] = first;
  }
  return symbols as Symbols<Signatures>;
}

/** Sets up what `use` makes of a library when it is first asked for; undefined if it is missing. */
export function optionalLibrary<const Signatures extends Deno.ForeignLibraryInterface, Made>(
  library: string,
  signatures: Signatures,
  use: (symbols: Symbols<Signatures>) => Made,
): () => Made | undefined {
  let made: Made | null | undefined;
  return () => {
    try {
      if (made === undefined) made = use(Deno.dlopen(library, signatures).symbols);
    } catch {
      made = null;
    }
    return made ?? undefined;
  };
}
