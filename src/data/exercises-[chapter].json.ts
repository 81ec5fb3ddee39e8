process.stdout.write("[]");
