<template>
  <figure
    class="diagram"
    aria-label="How strings are sorted by their first character"
  >
    <code class="node">"<b>s</b>et" | "<b>g</b>o" | "<b>g</b>et"</code>
    <p class="edge">
      split by first character, in the table's order:<br />
      <code>…def<b>g</b>hijklmnopqr<b>s</b>tuv…</code>
    </p>
    <ol class="fork joined">
      <li style="--share: 2">
        <code class="node">g: "<b>o</b>" | "<b>e</b>t"</code>
        <p class="edge">
          the shared <code>g</code> is set aside,<br />
          and the rests split again:<br />
          <code>…d<b>e</b>fghijklmn<b>o</b>p…</code>
        </p>
        <ol class="fork joined">
          <li>
            <code class="node">ge: "t"</code>
            <p class="edge">one left</p>
            <code class="node">"get"</code>
          </li>
          <li>
            <code class="node">go: ""</code>
            <p class="edge">one left</p>
            <code class="node">"go"</code>
          </li>
        </ol>
      </li>
      <li>
        <code class="node">s: "et"</code>
        <p class="edge">one left</p>
        <code class="node">"set"</code>
      </li>
    </ol>
    <p class="edge">the groups are joined in order</p>
    <code class="node answer">["get", "go", "set"]</code>
    <figcaption>
      The split by first character. Each group is shown as its prefix and the
      rests that follow it. Where all the rests begin alike, as in
      <code>"onblur" | "onclick"</code>, those characters are skipped without a
      split. The union's own order is never consulted.
    </figcaption>
  </figure>
</template>
