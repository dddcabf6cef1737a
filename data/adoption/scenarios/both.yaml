model: adoption
tax: 1
appropriability: 1
