model: adoption
appropriability: 1
