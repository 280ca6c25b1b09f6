// The package build turns each of these into a module that holds the file's text.
declare module '*?raw' {
  const text: string;
  export default text;
}
