// The package build turns each of these into a module that holds the file's text.
declare module '*?raw' {
  const text: string;
  export default text;
}

// And each of these into one that holds the file as a data URL.
declare module '*?url&inline' {
  const dataUrl: string;
  export default dataUrl;
}
