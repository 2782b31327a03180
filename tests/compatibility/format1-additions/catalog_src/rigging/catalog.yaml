format: 1
title: Rigging
subtitle: Threads are given in mm
languages: [en]
without_rules: [drafts]
