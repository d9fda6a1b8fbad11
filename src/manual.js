// A link to a page leads to its module. Other files are not part of the reference, so only their text remains.
for (const element of document.querySelectorAll(".docblock a[href], .docblock img")) {
    const target = element.getAttribute("href") ?? element.getAttribute("src");
    const page = /^([a-z0-9-]+)\.md(#.*)?$/.exec(target);
    if (page) {
        element.href = `../${page[1].replaceAll("-", "_")}/index.html${page[2] ?? ""}`;
    } else if (!/^(#|\w+:)/.test(target)) {
        element.replaceWith(element.alt ?? "", ...element.childNodes);
    }
}
