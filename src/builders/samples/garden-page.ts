import { buildSite } from "../css.ts";

const PAGE = `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <title>Millpond Lane Allotments</title>
  <link rel="stylesheet" href="css/site.css">
  <link rel="stylesheet" href="css/daylight.css" title="Daylight">
  <link rel="alternate stylesheet" href="css/large-print.css" title="Large print">
  <link rel="stylesheet" href="css/print.css" media="print">
</head>
<body>
  <header class="masthead">
    <h1>Millpond Lane Allotments</h1>
    <p class="tagline">Forty plots, one tap, and more courgettes than anyone asked for.</p>
    <nav>
      <a href="#jobs" class="current">This month</a>
      <a href="#sowing">Sowing</a>
      <a href="#notices">Notices</a>
    </nav>
  </header>
  <main>
    <article id="jobs">
      <h2>Jobs for April</h2>
      <p class="lead">The soil is ready when it crumbles in your hand and <em>no longer sticks to your boots</em>.</p>
      <p>Plant second early potatoes a spade deep, and draw earth over the shoots as they show.
        A late frost will blacken any leaf left <strong>above ground</strong>.</p>
      <p class="warning">Do not put tomatoes out before the middle of May, however warm it feels.</p>
      <ul class="jobs">
        <li class="done">Spread compost on the bean trench</li>
        <li>Net the brassicas before the pigeons find them</li>
        <li style="color: #b45309; font-weight: bold">Mend the gutter on the big shed</li>
      </ul>
    </article>
    <section id="sowing">
      <h2>What to sow</h2>
      <table>
        <tr><th>Crop</th><th>Where</th><th align="right">Weeks to harvest</th></tr>
        <tr><td>Beetroot <i class="latin">Beta vulgaris</i></td><td>Outdoors</td><td align="right">10</td></tr>
        <tr><td>Peas <i class="latin">Pisum sativum</i></td><td>Outdoors</td><td align="right">13</td></tr>
        <tr><td>Squash <i class="latin">Cucurbita maxima</i></td><td>Under glass</td><td align="right">16</td></tr>
      </table>
    </section>
    <aside id="notices" class="card">
      <h2>Notices</h2>
      <p>The seed swap is on the first Saturday. Bring envelopes and <a href="#sowing">see what is worth sowing</a>.</p>
      <p class="small-print" style="font-size: 18px">Hoses may be used only before nine and after six.</p>
    </aside>
  </main>
  <footer>
    <p>Please shut the gate. <small>The rabbits can read the timetable, <small>or so it seems.</small></small></p>
  </footer>
</body>
</html>
`;

const SITE = `@layer base, components;
@import "base.css" layer(base);
@import "components.css" layer(components);
@import "fonts.css";
@import "winter.css" screen "Winter";

/* In no layer, so it beats the more specific rule in components.css. */
h2 { color: var(--leaf); }

#jobs p { color: #3f3f46; }
.warning { color: #b91c1c; font-weight: 600; }
.lead { font-size: 1.25em; }
.small-print { font-size: 0.8rem !important; }

.latin {
  color: var(--soil);
  letter-spacing: 0.02;
}

@media (max-width: 600px) {
  h1 { font-size: 1.75rem; }
  main { padding-inline: 0.5rem; }
}
`;

const BASE = `:root {
  --leaf: #2f6b3a;
  --soil: #6b4f35;
  --paper: #fbf8f1;
  --gap: 1rem;
}

body {
  margin: 0;
  font: 17px/1.5 Georgia, serif;
  color: #27272a;
  background: var(--paper);
}

main { max-width: 44rem; margin-inline: auto; padding-inline: calc(var(--gap) * 1.5); }
h1, h2 { font-family: system-ui, sans-serif; line-height: 1.15; }
h1 { font-size: 2.5rem; }
a { color: var(--leaf); }
small { font-size: 85%; }
table { width: 80%; border-collapse: collapse; }
th, td { padding: 0.25em 0.75em; border-bottom: 1px solid #d6d3d1; text-align: left; }
`;

const COMPONENTS = `.masthead {
  padding: calc(var(--gap) * 2);
  color: #1c4527;

  .tagline { font-style: italic; }
  nav a { margin-inline-end: var(--gap); color: inherit; text-decoration: none; }
  nav a.current { font-weight: bold; }
}

.card {
  --leaf: #1d4e89;
  padding: var(--gap);
  border: 2px solid var(--leaf);
  border-radius: 0.5em;
}

#notices.card h2 { color: #7c2d12; font-size: 1.1em; text-transform: uppercase; }

.jobs li::marker { color: var(--leaf); }
.jobs .done { color: #71717a; text-decoration: line-through; }
.warning::before { content: "Frost! "; font-variant: small-caps; }
`;

export const sample = {
  file: "garden-page.zip",
  bytes: (): Uint8Array =>
    buildSite({
      "index.html": PAGE,
      "css/site.css": SITE,
      "css/base.css": BASE,
      "css/components.css": COMPONENTS,
      "css/daylight.css": ".masthead { background-color: #e4efd9; }\n",
      "css/large-print.css": "body { font-size: 24px; color: black; background-color: white; }\n",
      "css/winter.css": ":root { --leaf: #3b5b7a; --paper: #f1f5f9; }\n",
      "css/print.css": "nav { display: none; }\nbody { font-size: 11pt; background: none; }\n",
    }),
};
