# One folder in catalog_src/ is one catalog. A line that begins with # is a comment.
# Run `truesheet check` after each change, and `truesheet build` to publish.
format: 1
title: Round steel tubes
edition: "2027"
languages: [en, de, it]   # You write in the first. The others are translated in i18n/.
rules: [tubes]            # Files in rules/.
chapters: [tubes]         # Files in chapters/, in the order in which they are printed.
