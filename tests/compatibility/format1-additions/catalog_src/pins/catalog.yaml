format: 1
title: Pins
