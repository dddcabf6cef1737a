model: adoption
scrapping: false
