format: 1
title: Ropes
rules: [lifting]
without_rules: [slings, drafts]
chapters: [choice]
