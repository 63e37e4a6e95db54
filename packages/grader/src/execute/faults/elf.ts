/** What an ELF program or shared library says about how it is linked. */
export interface Linkage {
  /** Whether it names a dynamic loader. A statically linked program does not. */
  readonly hasLoader: boolean;
  /** Symbols that it takes from shared libraries. */
  readonly imports: ReadonlySet<string>;
  /** Symbols that it defines for shared libraries to use. */
  readonly exports: ReadonlySet<string>;
  /** All the symbols that it defines, unless it was stripped. */
  readonly defines: ReadonlySet<string>;
}

const [PT_INTERP, SHT_SYMTAB, SHT_DYNSYM] = [3, 2, 11];
const [ET_EXEC, ET_DYN] = [2, 3];

/** The offsets of the fields that are read, and the sizes of entries, as elf(5) gives them for each word size. */
const LAYOUTS = {
  32: { phoff: 28, shoff: 32, phentsize: 42, shOffset: 16, shSize: 20, shLink: 24, symSize: 16, stShndx: 14 },
  64: { phoff: 32, shoff: 40, phentsize: 54, shOffset: 24, shSize: 32, shLink: 40, symSize: 24, stShndx: 6 },
};

/** Gives undefined for anything but a well-formed, little-endian ELF program or shared library. */
export function linkageOf(bytes: Buffer): Linkage | undefined {
  if (bytes.toString('latin1', 0, 4) !== '\x7fELF' || bytes[5] !== 1) return undefined;
  try {
    return [ET_EXEC, ET_DYN].includes(bytes.readUInt16LE(16)) ? readLinkage(bytes) : undefined;
  } catch (error) {
    // An offset points outside the file.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function readLinkage(bytes: Buffer): Linkage {
  const layout = LAYOUTS[bytes[4] === 1 ? 32 : 64];
  // A build's files are far below 4 GiB, so the low half of a 64-bit offset is all of it.
  const word = (at: number) => bytes.readUInt32LE(at);
  const half = (at: number) => bytes.readUInt16LE(at);
  const table = (startField: number, sizeField: number) =>
    Array.from({ length: half(sizeField + 2) }, (_, index) => word(startField) + index * half(sizeField));
  const segments = table(layout.phoff, layout.phentsize);
  const sections = table(layout.shoff, layout.phentsize + 4);

  function symbols(type: number, wantsDefined: boolean): Set<string> {
    const found = new Set<string>();
    const section = sections.find((at) => word(at + 4) === type);
    if (section === undefined) return found;
    const names = word((sections[word(section + layout.shLink)] ?? bytes.length) + layout.shOffset);
    const start = word(section + layout.shOffset);
    const end = start + word(section + layout.shSize);
    for (let at = start; at < end; at += layout.symSize) {
      const isDefined = half(at + layout.stShndx) !== 0;
      const name = bytes.subarray(names + word(at)).subarray(0, 200);
      if (isDefined === wantsDefined) found.add(name.toString('latin1').split('\0', 1)[0] ?? '');
    }
    return found;
  }
  return {
    hasLoader: segments.some((at) => word(at) === PT_INTERP),
    imports: symbols(SHT_DYNSYM, false),
    exports: symbols(SHT_DYNSYM, true),
    defines: symbols(SHT_SYMTAB, true),
  };
}
