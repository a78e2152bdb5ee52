export const STYLE = `
input, select { width: min(28rem, 100%) }
label { display: block }
.alarm { color: var(--bad); font-weight: bold }
details { border-bottom: 1px solid var(--line); padding: .5rem 0 }
th button { text-align: inherit; background: none; border: 0; padding: 0; cursor: pointer }
[aria-sort=ascending] button::after { content: " ▲" }
[aria-sort=descending] button::after { content: " ▼" }
canvas { max-width: 100% }
figure { margin: 1rem 0 }
`;
