/** The part of the decoder that we use; the package has no types. */
declare module '@cornerstonejs/codec-openjpeg/decodewasmjs' {
  export interface FrameInfo {
    width: number;
    height: number;
    bitsPerSample: number;
    componentCount: number;
    isSigned: boolean;
  }

  export interface J2KDecoder {
    getEncodedBuffer(length: number): Uint8Array;
    decodeSubResolution(level: number, layers: number): void;
    getFrameInfo(): FrameInfo;
    getNumDecompositions(): number;
    calculateSizeAtDecompositionLevel(level: number): { width: number; height: number };
    getDecodedBuffer(): Uint8Array | Uint8ClampedArray;
    delete(): void;
  }

  export interface OpenJpeg {
    J2KDecoder: new () => J2KDecoder;
  }

  export default function load(options: {
    wasmBinary: Uint8Array;
    print(line: string): void;
    printErr(line: string): void;
  }): Promise<OpenJpeg>;
}
