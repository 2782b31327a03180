format: 1
title: Slings
languages: [en]
rules: [slings]
without_rules: [drafts]
chapters: [sizing]
