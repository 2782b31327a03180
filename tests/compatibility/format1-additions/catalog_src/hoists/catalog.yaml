format: 1
title: Hoists
