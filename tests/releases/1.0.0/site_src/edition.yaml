# Uses every feature of 1.0.0's source format. Its readings are made up. Never edit this folder.
format: 1
title: A small edition
chinese: 漢曆
version: 1.0.0
date: 2026-12-21
base_url: https://example.org/hanli/
showcase: sifen.constants.ji-yue
idioms:
  得一: Division.
variants: [曆歷厯歴, 歲嵗]
