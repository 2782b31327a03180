title: Ropes
languages: [en]
theme: ropes
cover: rope
cover_fit: edge
back: address
chapters: [range]
chapters_start: right
