// The bundler gathers these into the page's one style sheet.
declare module '*.css';
