# frozen_string_literal: true

# Replays jobs on Ruby's `Regexp`.

$stdin.each_line(chomp: true) do |line|
  _kind, *fields = line.split(',', -1)
  pattern, *words = fields.map { |field| [field].pack('H*').force_encoding(Encoding::UTF_8) }
  regex = Regexp.new(pattern)
  puts words.map { |word| regex.match?(word) ? '1' : '0' }.join
rescue StandardError, SystemStackError, NoMemoryError => e
  # The message quotes the pattern, which may hold a newline.
  puts "#{e.class}: #{e.message.dump}"
end
